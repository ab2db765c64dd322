import { get } from './functions/get.js';
import { initials } from './functions/initials.js';
import { price } from './functions/price.js';
import { sign } from './functions/sign.js';

// By name too, so that a compiled message imports only the functions that it calls.
export { get, initials, price, sign };

export default { 'ns:get': get, 'ns:initials': initials, 'ns:price': price, 'ns:sign': sign };
