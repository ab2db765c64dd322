greeting: Hello, {$name}!
cart:
  items: |-
    .input {$count :integer}
    .match $count
    0   {{Your cart is empty.}}
    one {{You have {$count} item in your cart.}}
    *   {{You have {$count} items in your cart.}}
  total: 'Total: {$amount :currency currency=EUR}'
  delivery: Arrives on {$date :date length=long}.
shared:
  description: Shown when a friend shares a wish list. The gender is the friend's.
  message: |-
    .input {$gender :string}
    .match $gender
    female {{{$name} shared her list with you.}}
    male   {{{$name} shared his list with you.}}
    *      {{{$name} shared their list with you.}}
terms: By ordering, you accept the {#link}terms of sale{/link}.
