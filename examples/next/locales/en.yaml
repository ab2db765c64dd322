site:
  name: Night train
  language: Language
trip:
  title: Vienna to Venice
  times: Leaves on {$departs :date fields=month-day-weekday length=long} at {#strong}{$departs :time}{/strong}, and arrives at {#strong}{$arrives :time}{/strong}.
  terms: By booking, you accept the {#link}terms of travel{/link}.
booking:
  berths: |-
    .input {$count :integer}
    .local $price = {$total :currency currency=EUR}
    .match $count
    one {{{#strong}One berth{/strong} for {$price}}}
    *   {{{#strong}{$count} berths{/strong} for {$price}}}
  boarding: Be on board by {$departs :time}.
  fewer: One berth fewer
  more: One berth more
  book: Book
answer:
  booked: |-
    .input {$count :integer}
    .match $count
    one {{Your berth is booked.}}
    *   {{Your {$count} berths are booked.}}
  onTime: The train leaves on time, at {$departs :time}.
terms:
  title: Terms of travel
  refund: Cancel before the day of travel, and we refund {$share :percent} of the fare.
