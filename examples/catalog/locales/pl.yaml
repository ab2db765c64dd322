greeting: Cześć, {$name}!
cart:
  items: |-
    .input {$count :integer}
    .match $count
    0    {{Twój koszyk jest pusty.}}
    one  {{Masz {$count} produkt w koszyku.}}
    few  {{Masz {$count} produkty w koszyku.}}
    many {{Masz {$count} produktów w koszyku.}}
    *    {{Masz {$count} produktu w koszyku.}}
  total: 'Razem: {$amount :currency currency=EUR}'
  delivery: Dostawa {$date :date length=long}.
shared: |-
  .input {$gender :string}
  .match $gender
  female {{{$name} udostępniła Ci swoją listę.}}
  male   {{{$name} udostępnił Ci swoją listę.}}
  *      {{{$name} udostępnia Ci swoją listę.}}
terms: Składając zamówienie, akceptujesz {#link}warunki sprzedaży{/link}.
