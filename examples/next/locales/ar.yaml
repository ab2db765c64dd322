site:
  name: قطار الليل
  language: اللغة
trip:
  title: من فيينا إلى البندقية
  times: ينطلق يوم {$departs :date fields=month-day-weekday length=long} في {#strong}{$departs :time}{/strong}، ويصل في {#strong}{$arrives :time}{/strong}.
  terms: بإتمام الحجز فإنك توافق على {#link}شروط السفر{/link}.
booking:
  berths: |-
    .input {$count :integer}
    .local $price = {$total :currency currency=EUR}
    .match $count
    one  {{{#strong}سرير واحد{/strong} بسعر {$price}}}
    two  {{{#strong}سريران{/strong} بسعر {$price}}}
    few  {{{#strong}{$count} أسرّة{/strong} بسعر {$price}}}
    many {{{#strong}{$count} سريرًا{/strong} بسعر {$price}}}
    *    {{{#strong}{$count} سرير{/strong} بسعر {$price}}}
  boarding: اصعد إلى القطار قبل {$departs :time}.
  fewer: إزالة سرير
  more: إضافة سرير
  book: احجز
answer:
  booked: |-
    .input {$count :integer}
    .match $count
    one  {{تم حجز سرير واحد.}}
    two  {{تم حجز سريرين.}}
    few  {{تم حجز {$count} أسرّة.}}
    many {{تم حجز {$count} سريرًا.}}
    *    {{تم حجز {$count} سرير.}}
  onTime: ينطلق القطار في موعده، في {$departs :time}.
terms:
  title: شروط السفر
  refund: ألغِ الحجز قبل يوم السفر ونردّ لك {$share :percent} من ثمن التذكرة.
