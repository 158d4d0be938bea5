import { expect, test } from 'vitest';
import { bibtex } from './index.js';

const getAuthorField = (authors) =>
  /author = \{(.*)\},\n/.exec(bibtex([{ citation: `${authors} (1983), "A title"` }]))[1];

test.each([
  ['Harten, Lax, and van Leer', 'Harten and Lax and van Leer'],
  ['Harten, Lax and van Leer', 'Harten and Lax and van Leer'],
  ['Harten, Lax, & van Leer', 'Harten and Lax and van Leer'],
  ['Harten; Lax; and van Leer', 'Harten and Lax and van Leer'],
  ['Harten,Lax,van Leer', 'Harten and Lax and van Leer'],
  ['Harten and Lax and van Leer', 'Harten and Lax and van Leer'],
  ['Jiang, Shu', 'Jiang and Shu'],
  ['Wang et al.', 'Wang and others'],
  ['Wang, Fidkowski, et al', 'Wang and Fidkowski and others'],
  ['Wang, Z. J., et al.', 'Wang, Z. J. and others'],
  ['Roe, P. L.', 'Roe, P. L.'],
  ['Roe, Philip L.', 'Roe, Philip L.'],
  ['Harten, A., Lax, P.D., & van Leer, B.', 'Harten, A. and Lax, P. D. and van Leer, B.'],
  ['Jiang, G.-S. and C.-W. Shu', 'Jiang, G.-S. and C.-W. Shu'],
  ['A. Harten, P.D. Lax, and B. van Leer', 'A. Harten and P. D. Lax and B. van Leer'],
  ['Ami Harten, Peter D. Lax and Bram van Leer', 'Ami Harten and Peter D. Lax and Bram van Leer'],
  ['Harten A, Lax PD, van Leer B', 'Harten, A and Lax, P. D. and van Leer, B'],
  ['Harten A., Lax P. D.', 'Harten, A. and Lax, P. D.'],
  ['Roe, Philip and Toro, Eleuterio', 'Roe, Philip and Toro, Eleuterio'],
  ['Roe, Philip; Toro, Eleuterio', 'Roe, Philip and Toro, Eleuterio'],
  ['Harten, Ami, Lax, Peter, and van Leer, Bram', 'Harten, Ami and Lax, Peter and van Leer, Bram'],
  ['Anderson, J. D., Jr., and Wendt, J.', 'Anderson, Jr., J. D. and Wendt, J.'],
  ['J. D. Anderson, Jr. and J. Wendt', 'J. D. {Anderson Jr.} and J. Wendt'],
  ['Van Doormaal and Raithby', '{Van Doormaal} and Raithby'],
  ['de Vahl Davis', 'de Vahl Davis'],
  ['Liu, E and Shu', 'Liu and E and Shu'],
  ['Weinan E and Chi-Wang Shu', 'Weinan E and Chi-Wang Shu'],
  ['Toro E, Roe P', 'Toro, E and Roe, P'],
  ['Demirdžić, Ø. Brüger and É. Cartan', "Demird{\\v z}i{\\'c} and {\\O}. Br{\\\"u}ger and {\\'E}. Cartan"],
  ['R&D_50% {x', 'R\\&D\\_50\\% \\textbraceleft{}x'],
])('the authors %s become %s', (authors, expected) => expect(getAuthorField(authors)).toBe(expected));

test('a letter after the year is not part of the last author', () =>
  expect(bibtex([{ citation: 'Roe (1981a), "A title"' }])).toBe(
    '@misc{roe1981,\n  author = {Roe},\n  year = {1981},\n  title = {{A title}}\n}\n',
  ));
