title: Twoje zamówienie
language: Język
greeting: Witaj ponownie, {#strong}{$name}{/strong}.
tea:
  green: Zielona herbata
  mint: Herbata miętowa
  black: Czarna herbata
  each: '{$price :currency currency=EUR} za paczkę'
  packs: '{$packs :integer}'
  add: 'Dodaj: {$tea :string}'
  remove: 'Usuń: {$tea :string}'
basket:
  count: |-
    .input {$count :integer}
    .match $count
    0    {{Twój koszyk jest pusty.}}
    one  {{Masz w koszyku {#strong}jedną paczkę{/strong}.}}
    few  {{Masz w koszyku {#strong}{$count} paczki{/strong}.}}
    *    {{Masz w koszyku {#strong}{$count} paczek{/strong}.}}
  total: Razem
  amount: '{$amount :currency currency=EUR}'
  delivery: 'Dostawa: {$day :date fields=month-day-weekday length=long}.'
  empty: Zmiana planów? {#action}Opróżnij koszyk{/action}
