import type { Vocabulary } from './vocabulary';

const LANGUAGES = {
  en: 'inglés',
  es: 'español',
  fr: 'francés',
  de: 'alemán',
  it: 'italiano',
  pt: 'portugués',
  ca: 'catalán',
  ru: 'ruso',
  ar: 'árabe',
  zh: 'chino',
  ja: 'japonés',
};

export const spanish: Vocabulary = {
  openers: `hola, buenos días, buenas tardes, yo, me, mi, te, se, le, lo, nos, usted, ustedes,
    es, está, están, estoy, hay, tienen, tiene, tienes, tenéis, tendrán, tendrían, puedo, puede,
    puedes, pueden, podría, podrías, quiero, quisiera, quería, queremos, gustaría, necesito,
    necesitamos, busco, buscar, buscando, buscaba, ando, encontrar, encuentro, leer, escuchar,
    ver, sacar, pedir, prestado, prestar, prestan, reservar, recomienda, recomiendas,
    recomiendan, recomiéndame, dame, muéstrame, enséñame, ayúdame, saber, si, algún, alguna,
    algunos, algunas, unos, unas, otro, otra, otros, otras, todo, todos, todas, más, disponible,
    disponibles, escribió`,
  closers: `gracias, disponible, disponibles, tienen, hay, aquí, en la biblioteca, para leer,
    para la escuela, para el colegio, para clase, en orden`,
  doubtful: {
    openers: 'bueno, buen, buena, buenas, mejor, mejores, nuevo, nuevos, biblioteca, ayuda',
    closers: 'gratis, funciona, funcionan',
  },
  questions: 'qué, cuál, cuáles, dónde, cómo, cuándo, quién',
  fillers: `por favor, porfa, libro, título, ejemplar, edición, versión, traducción,
    tomo, volumen, parte, número, entrega, algo, cualquier cosa, autor, autora, escritor, escritora`,
  plurals: 'libros, títulos, novelas, cuentos',
  citing: `trad, traducción de, traducido, editorial, ediciones, pág, págs, página, páginas, cap,
    capítulo, coord, recuperado, consultado, disponible en, véase`,
  last: 'último, última',
  next: 'secuela, continuación, siguiente, después de',
  wants: {
    author: `escrito por, escrita por, escritos por, escritas por, del autor, de la autora,
      del escritor, de la escritora, obras de, obra de`,
    topic: `sobre, acerca de, que trate de, que traten de, que hable de, que hablen de, información,
      trabajo de, guía de, aprender, qué es, qué son, quién fue, quién era, cómo funciona,
      cómo funcionan, cómo hacer, cómo se hace, por qué, historia de, historia del, biografía,
      biografías, vida de, para principiantes`,
    title: 'que se llama, se llama, llamado, llamada, titulado, titulada, quién escribió',
    series: 'serie, saga, trilogía, en orden',
  },
  kinds: {
    children:
      'para niños, para niñas, para mi hijo, para mi hija, para peques, infantil, infantiles',
    teenagers: 'para jóvenes, para adolescentes, juvenil, juveniles',
    fiction: 'novela, novelas, cuento, cuentos, relatos, historias',
    biography: 'biografía, biografías, vida de, quién fue',
    history: 'historia',
    poetry: 'poema, poemas, poesía, poesías',
    drama: 'obras de teatro, obra de teatro',
    largePrint: 'letra grande',
  },
  formats: {
    hardcover: 'tapa dura, pasta dura',
    paperback: 'tapa blanda, pasta blanda, de bolsillo, rústica',
    ebook: 'libro electrónico, libros electrónicos, libro digital',
    audiobook: 'audiolibro, audiolibros, audio libro, en audio',
    dvd: 'película, películas',
    magazine: 'revista, revistas',
    newspaper: 'periódico, periódicos',
  },
  languages: Object.fromEntries(
    Object.entries(LANGUAGES).map(([code, name]) => [
      code,
      code === 'es' ? `en ${name}, en castellano` : `en ${name}`,
    ]),
  ),
  synonyms: `primera guerra mundial, gran guerra > guerra mundial 1914, guerra europea 1914
    segunda guerra mundial > guerra mundial 1939
    edad media, medieval
    coche, carro, auto, automóvil
    cocina, recetas
    ordenador, computadora
    san, santo`,
};
