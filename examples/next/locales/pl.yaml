site:
  name: Pociąg nocny
  language: Język
trip:
  title: Z Wiednia do Wenecji
  times: 'Odjazd: {$departs :date fields=month-day-weekday length=long} o {#strong}{$departs :time}{/strong}, przyjazd o {#strong}{$arrives :time}{/strong}.'
  terms: Rezerwując, akceptujesz {#link}warunki przewozu{/link}.
booking:
  berths: |-
    .input {$count :integer}
    .local $price = {$total :currency currency=EUR}
    .match $count
    one {{{#strong}Jedna kuszetka{/strong} za {$price}}}
    few {{{#strong}{$count} kuszetki{/strong} za {$price}}}
    *   {{{#strong}{$count} kuszetek{/strong} za {$price}}}
  boarding: Wsiądź do pociągu przed {$departs :time}.
  fewer: O jedną kuszetkę mniej
  more: O jedną kuszetkę więcej
  book: Rezerwuję
answer:
  booked: |-
    .input {$count :integer}
    .match $count
    one {{Zarezerwowaliśmy kuszetkę.}}
    few {{Zarezerwowaliśmy {$count} kuszetki.}}
    *   {{Zarezerwowaliśmy {$count} kuszetek.}}
  onTime: Pociąg odjedzie planowo, o {$departs :time}.
terms:
  title: Warunki przewozu
  refund: Zrezygnuj przed dniem podróży, a zwrócimy {$share :percent} ceny biletu.
