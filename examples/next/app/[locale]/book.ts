'use server';
import { getTranslator } from '@mf2kit/next';

export async function book(count: number): Promise<string> {
  const t = await getTranslator();
  return t('answer.booked', { count });
}
