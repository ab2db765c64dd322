/** The markup that any message may use, in server and client components. */
export const components = { strong: 'strong' };
