export const packageName = 'functions-temporal';
