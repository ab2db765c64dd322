title: طلبك من الشاي
language: اللغة
greeting: أهلًا بعودتك يا {#strong}{$name}{/strong}.
tea:
  green: شاي أخضر
  mint: شاي بالنعناع
  black: شاي أسود
  each: '{$price :currency currency=EUR} للعلبة'
  packs: '{$packs :integer}'
  add: إضافة {$tea :string}
  remove: إزالة {$tea :string}
basket:
  count: |-
    .input {$count :integer}
    .match $count
    zero {{سلتك فارغة.}}
    one  {{في سلتك {#strong}علبة واحدة{/strong}.}}
    two  {{في سلتك {#strong}علبتان{/strong}.}}
    few  {{في سلتك {#strong}{$count} علب{/strong}.}}
    many {{في سلتك {#strong}{$count} علبةً{/strong}.}}
    *    {{في سلتك {#strong}{$count} علبة{/strong}.}}
  total: المجموع
  amount: '{$amount :currency currency=EUR}'
  delivery: يصل طلبك يوم {$day :date fields=month-day-weekday length=long}.
  empty: غيّرت رأيك؟ {#action}أفرغ السلة{/action}
