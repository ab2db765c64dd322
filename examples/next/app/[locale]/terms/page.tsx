import { useTranslator } from '@mf2kit/next';

export default function Terms() {
  const t = useTranslator().scope('terms');
  return (
    <>
      <h1>{t('title')}</h1>
      <p>{t('refund', { share: 0.8 })}</p>
    </>
  );
}
