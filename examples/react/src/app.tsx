import { useState } from 'react';
import { negotiate } from 'virtual:mf2';
import { MessageProvider } from './i18n.js';
import { LanguagePicker } from './language-picker.js';
import { Order, type Basket } from './order.js';

/** The markup that any message may use. */
const components = { strong: 'strong' } as const;

export function App() {
  const [locale, setLocale] = useState<string>(() => negotiate(navigator.languages));
  const [basket, setBasket] = useState<Basket>({ green: 1 });
  return (
    <MessageProvider locale={locale} components={components}>
      <main>
        <LanguagePicker onPick={setLocale} />
        <Order basket={basket} onChange={setBasket} />
      </main>
    </MessageProvider>
  );
}
