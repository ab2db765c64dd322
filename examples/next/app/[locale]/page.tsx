import { Message, MessageProvider, useTranslator } from '@mf2kit/next';
import Link from 'next/link';
import { TRIP } from '../trip';
import { Booking } from './booking';

export default function Page() {
  const t = useTranslator();
  return (
    <>
      <h1>{t('trip.title')}</h1>
      <p className="times">
        <Message id="trip.times" values={TRIP} />
      </p>
      <MessageProvider namespaces={['booking']}>
        <Booking />
      </MessageProvider>
      <p className="quiet">
        <Message id="trip.terms" components={{ link: <Link href={`/${t.locale}/terms`} /> }} />
      </p>
    </>
  );
}
