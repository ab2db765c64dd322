# Only what differs from en.yaml.
cart:
  items: |-
    .input {$count :integer}
    .match $count
    0   {{Your basket is empty.}}
    one {{You have {$count} item in your basket.}}
    *   {{You have {$count} items in your basket.}}
