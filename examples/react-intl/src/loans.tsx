import { useState, type ReactNode } from 'react';
import {
  defineMessages,
  FormattedList,
  FormattedMessage,
  FormattedRelativeTime,
  injectIntl,
  useIntl,
  type WrappedComponentProps,
} from 'react-intl';

const messages = defineMessages({
  title: { id: 'title', defaultMessage: 'Your library card' },
  borrow: { id: 'borrow', defaultMessage: 'Borrow a book' },
  fee: { id: 'fee', defaultMessage: 'Each late day costs {fee, number, fee}.' },
});

const Fee = injectIntl(({ intl, fee }: WrappedComponentProps & { fee: number }) => (
  <p id="fee">{intl.formatMessage(messages.fee, { fee })}</p>
));

export function Loans(): ReactNode {
  const intl = useIntl();
  const [count, setCount] = useState(1);
  const title: string = intl.formatMessage(messages.title);
  const languages = ['fr', 'ja'].map((code) => intl.formatDisplayName(code, { type: 'language' }));
  return (
    <main>
      <h1>{title}</h1>
      <p id="loans">
        <FormattedMessage
          id="loans"
          defaultMessage="You have <b>{count, plural, one {# book} other {# books}}</b>, due {when}."
          values={{ count, when: <FormattedRelativeTime value={14} unit="day" /> }}
        />
      </p>
      <button id="borrow" onClick={() => setCount(count + 1)}>
        {intl.formatMessage(messages.borrow)}
      </button>
      <Fee fee={0.5} />
      <p id="shelves">
        <FormattedMessage
          id="shelves"
          defaultMessage="Since {day, date, short} we lend <link>books in {languages}</link>."
          values={{
            day: Date.UTC(2026, 2, 2),
            languages: <FormattedList value={languages} />,
            link: (chunks) => <a href="#shelves">{chunks}</a>,
          }}
        />
      </p>
    </main>
  );
}
