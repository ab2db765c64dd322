'use client';
import { Message, useTranslator } from '@mf2kit/next';
import { useActionState, useState } from 'react';
import { TRIP } from '../trip';
import { book } from './book';

export function Booking() {
  const t = useTranslator();
  const [count, setCount] = useState(1);
  const [answer, submit, isPending] = useActionState(() => book(count), '');
  const step = (by: number, label: string, sign: string) => (
    <button
      type="button"
      aria-label={label}
      disabled={count + by < 1 || count + by > TRIP.berths}
      onClick={() => setCount(count + by)}
    >
      {sign}
    </button>
  );

  return (
    <form action={submit}>
      <div className="row">
        <p className="berths">
          <Message id="booking.berths" values={{ count, total: count * TRIP.fare }} />
        </p>
        {step(-1, t('booking.fewer'), '−')}
        {step(1, t('booking.more'), '+')}
      </div>
      <p className="quiet boarding">{t('booking.boarding', TRIP)}</p>
      <button className="primary" disabled={isPending}>
        {t('booking.book')}
      </button>
      <p role="status">{answer}</p>
    </form>
  );
}
