import fc from 'fast-check'

export const SEEDED = { seed: 63, numRuns: 2000 }

/** One well-formed code for each country, as it is displayed there. */
export const COUNTRIES = `
  AO AGO 0000, AE ARE 00000, AR ARG 5500, AU AUS 0870, AT AUT 5020, BE BEL 9000, BG BGR 4002,
  BO BOL 20101, BR BRA 04538-133, CA CAN V6B 4Y8, CL CHL 2340000, CO COL 05001, CR CRI 10203,
  CZ CZE 602 00, DE DEU 04109, DK DNK 8000, DO DOM 51000, EC ECU 010107, ES ESP 03001,
  FI FIN 02150, FR FRA 06300, GB GBR LS1 4DY, GI GIB GX11 1AA, GR GRC 546 24, GT GTM 01010,
  HR HRV 51000, HU HUN 6720, ID IDN 80361, IN IND 560001, IE IRL T12 K8AF, IT ITA 09124,
  JM JAM KN10, JP JPN 530-0001, KR KOR 04524, LT LTU 44280, LU LUX 1616, LV LVA 3401,
  MX MEX 03100, MT MLT SLM 1540, NI NIC 11001, NL NLD 3511 CE, NZ NZL 0610, PE PER 040101,
  PL POL 80-831, PR PRI 00901, PT PRT 4050-262, PY PRY 001013, RO ROU 400114, RU RUS 190000,
  SA SAU 12271, SG SGP 018956, SV SLV 2201, SM SMR 47893, RS SRB 21000, SK SVK 811 01,
  SE SWE 411 03, TH THA 50200, UA UKR 79000, UY URY 11300, US USA 02139, VE VEN 4001,
  VI VIR 00820, ZA ZAF 8001`
  .split(',')
  .map((row) => {
    const [alpha2, alpha3, ...parts] = row.trim().split(' ')
    const written = parts.join(' ')
    return { alpha2, alpha3, written, code: written.replace(/\W/g, '') }
  })

/** A well-formed code of any country, with its digits varied. */
export const writtenCode = fc
  .tuple(fc.constantFrom(...COUNTRIES), fc.infiniteStream(fc.integer({ min: 1, max: 9 })))
  .map(([{ alpha3, written }, digits]) => ({
    country: alpha3,
    text: written.replace(/\d/g, () => digits.next().value),
  }))

const noise = fc.oneof(
  fc.constant(''),
  fc.constantFrom(...'07aZ -.*;٣５ß\u200b\u0301𝟗𞥓', 'CEP', '1234'),
  fc.string({ unit: 'binary', maxLength: 3 }),
)

/** What a field may hold: a code with some part of it replaced by anything. */
export const fieldText = fc
  .tuple(writtenCode, fc.nat(9), fc.nat(9), noise)
  .map(([{ country, text }, from, length, inserted]) => ({
    country,
    text: text.slice(0, from) + inserted + text.slice(from + length),
  }))
