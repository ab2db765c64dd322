export const TRIP = {
  departs: new Date('2027-03-05T20:27Z'),
  arrives: new Date('2027-03-06T07:34Z'),
  fare: 59.9,
  berths: 12,
};
