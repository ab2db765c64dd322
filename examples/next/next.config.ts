import { withMessages } from '@mf2kit/next/config';

export default withMessages({}, { timeZone: 'Europe/Vienna', shared: 'app/markup.ts' });
