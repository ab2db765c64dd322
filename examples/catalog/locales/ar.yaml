greeting: مرحبًا، {$name}!
cart:
  items: |-
    .input {$count :integer}
    .match $count
    zero {{سلتك فارغة.}}
    one  {{لديك منتج واحد في سلتك.}}
    two  {{لديك منتجان في سلتك.}}
    few  {{لديك {$count} منتجات في سلتك.}}
    many {{لديك {$count} منتجًا في سلتك.}}
    *    {{لديك {$count} منتج في سلتك.}}
  total: 'المجموع: {$amount :currency currency=EUR}'
  delivery: يصل في {$date :date length=long}.
shared: |-
  .input {$gender :string}
  .match $gender
  female {{شاركت {$name} قائمتها معك.}}
  male   {{شارك {$name} قائمته معك.}}
  *      {{وصلتك قائمة من {$name}.}}
terms: بإتمام الطلب، فإنك توافق على {#link}شروط البيع{/link}.
