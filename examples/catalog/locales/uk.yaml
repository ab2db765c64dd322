greeting: Привіт, {$name}!
cart:
  items: |-
    .input {$count :integer}
    .match $count
    0    {{Ваш кошик порожній.}}
    one  {{У вашому кошику {$count} товар.}}
    few  {{У вашому кошику {$count} товари.}}
    many {{У вашому кошику {$count} товарів.}}
    *    {{У вашому кошику {$count} товару.}}
  total: 'Разом: {$amount :currency currency=EUR}'
  delivery: Доставимо {$date :date length=long}
shared: |-
  .input {$gender :string}
  .match $gender
  female {{{$name} поділилася з вами своїм списком.}}
  male   {{{$name} поділився з вами своїм списком.}}
  *      {{{$name} ділиться з вами своїм списком.}}
terms: Оформлюючи замовлення, ви приймаєте {#link}умови продажу{/link}.
