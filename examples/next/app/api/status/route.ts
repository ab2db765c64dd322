import { getTranslator } from '@mf2kit/next';
import { TRIP } from '../../trip';

export async function GET() {
  const t = await getTranslator();
  return Response.json({ locale: t.locale, text: t('answer.onTime', TRIP) });
}
