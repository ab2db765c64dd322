title: Your tea order
language: Language
greeting: Welcome back, {#strong}{$name}{/strong}.
tea:
  green: Green tea
  mint: Mint tea
  black: Black tea
  each: '{$price :currency currency=EUR} a pack'
  packs: '{$packs :integer}'
  add: Add {$tea :string}
  remove: Remove {$tea :string}
basket:
  count: |-
    .input {$count :integer}
    .match $count
    0   {{Your basket is empty.}}
    one {{You have {#strong}one pack{/strong} in your basket.}}
    *   {{You have {#strong}{$count} packs{/strong} in your basket.}}
  total: Total
  amount: '{$amount :currency currency=EUR}'
  delivery: Arrives on {$day :date fields=month-day-weekday length=long}.
  empty: Changed your mind? {#action}Empty the basket{/action}
