import { convertDraft } from '../../draft/convert.js';
import { verifyDraft } from '../../verify/draft.js';
import { singleMessage, type FindMessages } from '../old-message.js';
import type { Reader } from '../reader.js';

const reader: Reader = {
  rejectsPlainText: true,
  convert(source) {
    const conversion = convertDraft(source);
    return {
      ...conversion,
      verify: (text, options) => verifyDraft(source, { ...conversion, text }, options),
    };
  },
};

export const draftMessages: FindMessages = ({ files }) =>
  files.map(({ entries }) => entries.map((entry) => singleMessage(entry, reader)));
