import type { Shelf } from './shelf';

export const NON_FICTION: Shelf[] = [
  {
    category: 'Science',
    rack: 'F',
    mark: '500',
    books: `
A Brief History of Time | Stephen Hawking | 1988 | Cosmology | The big bang and black holes, for the general reader.
Cosmos | Carl Sagan | 1980 | Astronomy | A tour of the universe and of how we came to know it.
On the Origin of Species | Charles Darwin | 1859 | Evolution | The case for natural selection.
The Selfish Gene | Richard Dawkins | 1976 | Evolution | Evolution from the gene's point of view.
Silent Spring | Rachel Carson | 1962 | Ecology | What pesticides do to the living world.
A Short History of Nearly Everything | Bill Bryson | 2003 | History of science | How scientists found out what they know.
The Immortal Life of Henrietta Lacks | Rebecca Skloot | 2010 | Medicine | The woman and the family behind the HeLa cells.
The Double Helix | James D. Watson | 1968 | Genetics | One participant's account of finding the structure of DNA.
Thinking, Fast and Slow | Daniel Kahneman | 2011 | Psychology | Two ways of thinking, and the errors of each.
Braiding Sweetgrass | Robin Wall Kimmerer | 2013 | Ecology | A Potawatomi botanist on what plants teach.
The Sixth Extinction | Elizabeth Kolbert | 2014 | Ecology | Reports from a mass extinction in progress.
The Man Who Mistook His Wife for a Hat | Oliver Sacks | 1985 | Medicine | A neurologist's case histories.`,
  },
  {
    category: 'History and biography',
    rack: 'F',
    mark: '900',
    books: `
The Diary of a Young Girl | Anne Frank | 1947 | Diaries | Two years in hiding in occupied Amsterdam.
Night | Elie Wiesel | 1958 | Holocaust | A teenager and his father in Auschwitz and Buchenwald.
I Know Why the Caged Bird Sings | Maya Angelou | 1969 | Memoirs | A childhood in the segregated American South.
Long Walk to Freedom | Nelson Mandela | 1994 | Memoirs | From a village through prison to the presidency.
Narrative of the Life of Frederick Douglass | Frederick Douglass | 1845 | Slavery | How he learned to read and became free.
Becoming | Michelle Obama | 2018 | Memoirs | From Chicago's South Side to the White House.
Educated | Tara Westover | 2018 | Memoirs | A girl kept from school goes on to a doctorate.
Born a Crime | Trevor Noah | 2016 | Memoirs | Growing up mixed-race in South Africa.
Sapiens | Yuval Noah Harari | 2011 | Civilization | The history of our species in one volume.
Guns, Germs, and Steel | Jared Diamond | 1997 | Civilization | An argument that geography shaped the fates of societies.
The Guns of August | Barbara W. Tuchman | 1962 | War | The first month of the First World War.
The Warmth of Other Suns | Isabel Wilkerson | 2010 | Migration | The Great Migration through three lives.
Hidden Figures | Margot Lee Shetterly | 2016 | Space flight | The Black women who did NASA's mathematics.
SPQR | Mary Beard | 2015 | Rome | The first thousand years of Rome.
Persepolis | Marjane Satrapi | 2000 | Graphic novels | A childhood in revolutionary Iran, in comics.
Maus | Art Spiegelman | 1986 | Graphic novels | A son draws his father's survival of the Holocaust.`,
  },
  {
    category: 'Poetry and drama',
    rack: 'G',
    mark: '800',
    books: `
The Odyssey | Homer | | Mythology | Odysseus takes ten years to get home.
The Iliad | Homer | | Mythology | The anger of Achilles in the last year of the siege of Troy.
Hamlet | William Shakespeare | 1603 | Revenge | A prince is told by a ghost to avenge his father.
Macbeth | William Shakespeare | 1623 | Guilt | A prophecy tempts a general to kill his king.
Romeo and Juliet | William Shakespeare | 1597 | Courtship | The children of two feuding houses marry in secret.
Leaves of Grass | Walt Whitman | 1855 | Poems | Free verse in praise of the self and America.
Paradise Lost | John Milton | 1667 | Poems | The fall of Satan, and of Adam and Eve.
A Doll's House | Henrik Ibsen | 1879 | Marriage | Nora sees her marriage clearly and leaves.
A Raisin in the Sun | Lorraine Hansberry | 1959 | Families | A Chicago family disagrees over an insurance cheque.
Waiting for Godot | Samuel Beckett | 1952 | Friendship | Two men wait by a tree.`,
  },
  {
    category: 'Ideas',
    rack: 'G',
    mark: '100',
    books: `
Meditations | Marcus Aurelius | | Philosophy | An emperor's notes to himself.
The Republic | Plato | | Philosophy | Socrates asks what justice is and imagines a city.
The Art of War | Sun Tzu | | War | Thirteen short chapters on strategy.
The Prince | Niccolò Machiavelli | 1532 | Politics | How power is won and kept.
Walden | Henry David Thoreau | 1854 | Country life | Two years of simple living by a pond.
A Room of One's Own | Virginia Woolf | 1929 | Writing | What a woman needs in order to write.
Man's Search for Meaning | Viktor E. Frankl | 1946 | Psychology | A psychiatrist on what kept prisoners going in the camps.
The Fire Next Time | James Baldwin | 1963 | Civil rights | Two essays on race and religion in America.
Salt, Fat, Acid, Heat | Samin Nosrat | 2017 | Cooking | Four elements from which to cook anything.`,
  },
];
