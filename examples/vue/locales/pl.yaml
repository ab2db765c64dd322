language: Język
title: Zarezerwuj stolik
booking:
  when: Stolik czeka do {#strong}{$until :time}{/strong}.
  guests: |-
    .input {$count :integer}
    .match $count
    one {{Stolik dla {#strong}jednej osoby{/strong}}}
    *   {{Stolik dla {#strong}{$count} osób{/strong}}}
  more: Dodaj osobę
  fewer: Usuń osobę
  note: Uwagi dla kuchni
  deposit: Zaliczka wynosi {$amount :currency currency=EUR}.
  reset: '{#action}Zacznij {#strong}od nowa{/strong}{/action}, jeśli plany się zmieniły.'
