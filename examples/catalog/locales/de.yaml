greeting: Hallo, {$name}!
cart:
  items: |-
    .input {$count :integer}
    .match $count
    0   {{Dein Warenkorb ist leer.}}
    one {{In deinem Warenkorb liegt {$count} Artikel.}}
    *   {{In deinem Warenkorb liegen {$count} Artikel.}}
  total: 'Summe: {$amount :currency currency=EUR}'
  delivery: Lieferung am {$date :date length=long}.
shared: |-
  .input {$gender :string}
  .match $gender
  female {{{$name} hat ihre Liste mit dir geteilt.}}
  male   {{{$name} hat seine Liste mit dir geteilt.}}
  *      {{{$name} hat eine Liste mit dir geteilt.}}
terms: Mit der Bestellung akzeptierst du die {#link}Verkaufsbedingungen{/link}.
