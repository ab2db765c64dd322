language: اللغة
title: احجز طاولة
booking:
  when: نحتفظ بطاولتك حتى {#strong}{$until :time}{/strong}.
  guests: |-
    .input {$count :integer}
    .match $count
    zero {{طاولة {#strong}بلا ضيوف{/strong}}}
    one  {{طاولة تتسع {#strong}لضيف واحد{/strong}}}
    two  {{طاولة تتسع {#strong}لضيفين{/strong}}}
    few  {{طاولة تتسع لـ{#strong}{$count} ضيوف{/strong}}}
    many {{طاولة تتسع لـ{#strong}{$count} ضيفًا{/strong}}}
    *    {{طاولة تتسع لـ{#strong}{$count} ضيف{/strong}}}
  more: إضافة ضيف
  fewer: إزالة ضيف
  note: ملاحظة للمطبخ
  deposit: قيمة العربون {$amount :currency currency=EUR}.
  reset: تغيّرت خططك؟ {#action}ابدأ {#strong}من جديد{/strong}{/action}
