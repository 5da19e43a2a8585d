import type { Shelf } from './shelf';

export const GENRES: Shelf[] = [
  {
    category: 'Science fiction and fantasy',
    rack: 'C',
    mark: 'SF',
    books: `
The Hobbit | J. R. R. Tolkien | 1937 | Dragons | Bilbo Baggins is hired as a burglar by thirteen dwarves.
The Fellowship of the Ring | J. R. R. Tolkien | 1954 | Quests | Frodo leaves the Shire with a ring that must be destroyed.
The Two Towers | J. R. R. Tolkien | 1954 | Quests | The broken fellowship takes separate roads to war and to Mordor.
The Return of the King | J. R. R. Tolkien | 1955 | Quests | Gondor makes its stand while two hobbits climb Mount Doom.
Nineteen Eighty-Four | George Orwell | 1949 | Dystopias | Winston Smith keeps a diary in a state that watches everyone.
Brave New World | Aldous Huxley | 1932 | Dystopias | An outsider visits a society engineered to be content.
Fahrenheit 451 | Ray Bradbury | 1953 | Dystopias | A fireman who burns books starts to read them.
The Handmaid's Tale | Margaret Atwood | 1985 | Dystopias | Offred records life in a theocracy that owns her body.
Dune | Frank Herbert | 1965 | Other planets | A duke's heir becomes the prophet of a desert world.
Foundation | Isaac Asimov | 1951 | Empires | A mathematician plans for the fall of the galactic empire.
I, Robot | Isaac Asimov | 1950 | Robots | Nine stories find the gaps in three simple laws.
The Left Hand of Darkness | Ursula K. Le Guin | 1969 | Other planets | An envoy crosses the ice of a world without fixed sexes.
A Wizard of Earthsea | Ursula K. Le Guin | 1968 | Magic | A proud young mage hunts the shadow he let loose.
Kindred | Octavia E. Butler | 1979 | Time travel | Dana is pulled back, again and again, to a Maryland plantation.
Neuromancer | William Gibson | 1984 | Computers | A ruined hacker gets one last job.
The Hitchhiker's Guide to the Galaxy | Douglas Adams | 1979 | Humour | Arthur Dent loses his house and his planet on one day.
Ender's Game | Orson Scott Card | 1985 | War | A child is trained through games to command a fleet.
The Martian | Andy Weir | 2011 | Survival | An astronaut left on Mars works the problem.
The Three-Body Problem | Liu Cixin | 2008 | First contact | A signal sent during the Cultural Revolution gets an answer.
The Time Machine | H. G. Wells | 1895 | Time travel | An inventor finds humanity split in two.
The War of the Worlds | H. G. Wells | 1898 | First contact | Martians land in Surrey.
Twenty Thousand Leagues Under the Seas | Jules Verne | 1870 | Sea stories | Captain Nemo's prisoners tour the oceans by submarine.
Do Androids Dream of Electric Sheep? | Philip K. Dick | 1968 | Robots | A bounty hunter doubts the line between people and his quarry.
A Game of Thrones | George R. R. Martin | 1996 | Dragons | Noble houses fight for a throne as winter nears.
Good Omens | Terry Pratchett; Neil Gaiman | 1990 | Humour | An angel and a demon would rather the world did not end.
The Fifth Season | N. K. Jemisin | 2015 | Survival | A mother searches for her daughter as a continent breaks.
Station Eleven | Emily St. John Mandel | 2014 | Survival | Actors tour the Great Lakes twenty years after a pandemic.`,
  },
  {
    category: 'Mystery',
    rack: 'D',
    mark: 'MYS',
    books: `
The Hound of the Baskervilles | Arthur Conan Doyle | 1902 | Detectives | Holmes looks into a family curse on Dartmoor.
The Adventures of Sherlock Holmes | Arthur Conan Doyle | 1892 | Detectives | Twelve cases from Baker Street.
And Then There Were None | Agatha Christie | 1939 | Murder | Ten guests on an island die one by one.
Murder on the Orient Express | Agatha Christie | 1934 | Detectives | Poirot has a snowbound train and too many clues.
The Murder of Roger Ackroyd | Agatha Christie | 1926 | Detectives | A village doctor helps Poirot with a neighbour's death.
Rebecca | Daphne du Maurier | 1938 | Marriage | A second wife lives in the shadow of the first.
The Big Sleep | Raymond Chandler | 1939 | Detectives | Philip Marlowe takes on a blackmail case in Los Angeles.
The Maltese Falcon | Dashiell Hammett | 1930 | Detectives | Everyone lies to Sam Spade about a statuette.
The Moonstone | Wilkie Collins | 1868 | Theft | A diamond vanishes from a country house.
The Name of the Rose | Umberto Eco | 1980 | Libraries | Monks are dying in an abbey with a forbidden library.
The Talented Mr. Ripley | Patricia Highsmith | 1955 | Identity | Sent to bring a rich man home, Tom prefers to become him.
The Spy Who Came in from the Cold | John le Carré | 1963 | Spies | A worn-out agent takes a last mission to East Germany.
The Girl with the Dragon Tattoo | Stieg Larsson | 2005 | Missing persons | A journalist and a hacker reopen an old disappearance.
Gone Girl | Gillian Flynn | 2012 | Missing persons | A wife vanishes and her husband looks guilty.
The No. 1 Ladies' Detective Agency | Alexander McCall Smith | 1998 | Detectives | Mma Ramotswe opens for business in Botswana.
The Thursday Murder Club | Richard Osman | 2020 | Murder | Four retirees who study cold cases get a fresh one.`,
  },
  {
    category: 'Children',
    rack: 'E',
    mark: 'J',
    books: `
Charlotte's Web | E. B. White | 1952 | Animals | A spider writes to save a pig.
Matilda | Roald Dahl | 1988 | Schools | A small girl who reads takes on a terrible headmistress.
Charlie and the Chocolate Factory | Roald Dahl | 1964 | Humour | Five golden tickets open Willy Wonka's gates.
The BFG | Roald Dahl | 1982 | Giants | Sophie befriends the one giant who does not eat people.
Where the Wild Things Are | Maurice Sendak | 1963 | Picture books | Sent to bed without supper, Max sails away.
The Very Hungry Caterpillar | Eric Carle | 1969 | Picture books | A caterpillar eats through the week.
Goodnight Moon | Margaret Wise Brown | 1947 | Picture books | A rabbit says goodnight to everything in the room.
The Cat in the Hat | Dr. Seuss | 1957 | Picture books | A visitor livens up a rainy day.
The Gruffalo | Julia Donaldson | 1999 | Picture books | A mouse invents a monster and then meets it.
The Snowy Day | Ezra Jack Keats | 1962 | Picture books | Peter explores his street after the first snow.
The Tale of Peter Rabbit | Beatrix Potter | 1902 | Animals | Peter goes into the one garden he was warned about.
Winnie-the-Pooh | A. A. Milne | 1926 | Animals | A bear and his friends pass the days in the forest.
The Wind in the Willows | Kenneth Grahame | 1908 | Animals | Mole, Rat and Badger try to save Toad from himself.
Alice's Adventures in Wonderland | Lewis Carroll | 1865 | Magic | Alice follows a rabbit into nonsense.
The Wonderful Wizard of Oz | L. Frank Baum | 1900 | Magic | Dorothy gathers three friends on her way home.
The Secret Garden | Frances Hodgson Burnett | 1911 | Orphans | A lonely girl brings a locked garden back to life.
Anne of Green Gables | L. M. Montgomery | 1908 | Orphans | The Cuthberts ask for a boy and get Anne.
Treasure Island | Robert Louis Stevenson | 1883 | Pirates | Jim Hawkins has the map and Long John Silver wants it.
The Little Prince | Antoine de Saint-Exupéry | 1943 | Friendship | A stranded pilot meets a boy from an asteroid.
Pippi Longstocking | Astrid Lindgren | 1945 | Humour | The strongest girl in the world moves in next door.
The Lion, the Witch and the Wardrobe | C. S. Lewis | 1950 | Magic | Four children find a land where it is always winter.
A Wrinkle in Time | Madeleine L'Engle | 1962 | Other planets | Meg crosses the universe to find her father.
Harry Potter and the Philosopher's Stone | J. K. Rowling | 1997 | Magic | An orphan learns that he is a wizard.
Harry Potter and the Chamber of Secrets | J. K. Rowling | 1998 | Magic | Something is petrifying the pupils of Hogwarts.
Harry Potter and the Prisoner of Azkaban | J. K. Rowling | 1999 | Magic | An escaped prisoner is heading for the school.
The Lightning Thief | Rick Riordan | 2005 | Mythology | Percy Jackson is blamed for stealing from Zeus.
Holes | Louis Sachar | 1998 | Friendship | Boys at a desert camp dig a hole a day, and Stanley asks why.
Wonder | R. J. Palacio | 2012 | Schools | A boy with a facial difference starts fifth grade.
The Giver | Lois Lowry | 1993 | Dystopias | Jonas is chosen to hold his community's memories.
Coraline | Neil Gaiman | 2002 | Magic | Behind a door is another mother, with buttons for eyes.
The Hunger Games | Suzanne Collins | 2008 | Dystopias | Katniss takes her sister's place in a fight to the death.
Watership Down | Richard Adams | 1972 | Animals | A band of rabbits seeks a new home.`,
  },
];
