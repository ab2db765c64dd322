language: Language
title: Book a table
booking:
  when: We hold your table until {#strong}{$until :time}{/strong}.
  guests: |-
    .input {$count :integer}
    .match $count
    one {{A table for {#strong}one guest{/strong}}}
    *   {{A table for {#strong}{$count} guests{/strong}}}
  more: Add a guest
  fewer: Remove a guest
  note: A note for the kitchen
  deposit: The deposit is {$amount :currency currency=EUR}.
  reset: Plans changed? {#action}Start {#strong}again{/strong}{/action}
