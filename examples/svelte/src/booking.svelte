<script lang="ts">
  import { Message, useTranslator } from './i18n.js';

  const DEPOSIT_PER_GUEST = 7.5;
  const until = new Date('2026-03-02T18:30Z');

  const t = useTranslator();
  const booking = t.scope('booking');
  let count = $state(1);
</script>

<h1>{t('title')}</h1>
<p class="when"><Message id="booking.when" values={{ until }} /></p>
<div class="guests">
  <p role="status"><Message id="booking.guests" values={{ count }} /></p>
  <button aria-label={booking('fewer')} disabled={count === 1} onclick={() => count--}>−</button>
  <button aria-label={booking('more')} onclick={() => count++}>+</button>
</div>
<input aria-label={booking('note')} placeholder={booking('note')} />
<p class="deposit">{booking('deposit', { amount: count * DEPOSIT_PER_GUEST })}</p>
<footer>
  <Message id="booking.reset">
    {#snippet action(children)}
      <button class="link" onclick={() => (count = 1)}>{@render children()}</button>
    {/snippet}
  </Message>
</footer>
