// The bitmaps that have a name from the start. They have Perl/Tk's sizes; the drawings are our own.
import type { Xbm } from '../values/xbm.js';

type Shape = (x: number, y: number) => boolean;

/** Each `#` is a set bit. */
function drawn(drawing: string): Shape {
  return (x, y) => drawing.split('\n')[y + 1]?.[x] === '#';
}

const INFO = drawn(`
   ##
  ####
  ####
   ##



 #####
 #####
  ####
  ####
  ####
  ####
  ####
  ####
  ####
  ####
  ####
  ####
########
########`);

const WARNING = drawn(`
######
######
######
######
 ####
 ####
 ####
 ####
 ####
 ####
  ##
  ##
  ##


  ##
 ####
 ####
  ##`);

const QUESTION = drawn(`
     #######
   ###########
  #############
 #####     #####
 ####       ####
 ####       ####
            ####
            ####
           #####
          #####
         #####
        #####
       #####
      #####
      ####
      ####
      ####
      ####
      ####



       ##
      ####
      ####
      ####
       ##`);

const QUESTHEAD = drawn(`
       ######
     ##########
    ############
   #####    #####
   ####  ##  ####
  #########  #####
  ########  ######
  #######  #######
  #######  #######
   ##############
   ######  ######
    #####  #####
     ##########
       ######
       ######
       ######
    ############
  ################
 ##################
####################
####################
####################`);

const HOURGLASS = drawn(`
 #################
 #################
   #           #
   #           #
   #           #
   # ######### #
    # ####### #
     # ##### #
      # ### #
       # # #
        ###
       #   #
      #  #  #
     #       #
    #    #    #
   #           #
   #    ###    #
   #  #######  #
   # ######### #
 #################
 #################`);

const INITIALS = drawn(`
################
#              #
#              #
# ###### #     #
#   ##   #     #
#   ##   #     #
#   ##   #   # #
#   ##   #  #  #
#   ##   # #   #
#   ##   ##    #
#   ##   # #   #
#   ##   #  #  #
#   ##   #   # #
#              #
#              #
################`);

/** A disc with a cross cut out of it. */
const ERROR: Shape = (x, y) => {
  const [across, down] = [Math.abs(x - 8), Math.abs(y - 8)];
  return Math.hypot(across, down) < 8.5 && (Math.abs(across - down) > 1 || across + down > 7);
};

const ONE_IN_EIGHT: Shape = (x, y) => y % 2 === 1 && x % 4 === y % 4;

const SHAPES = new Map<string, [width: number, height: number, shape: Shape]>([
  ['error', [17, 17, ERROR]],
  ['gray12', [16, 16, ONE_IN_EIGHT]],
  // Despite its name, Perl/Tk's is no darker than gray12.
  ['gray25', [16, 16, ONE_IN_EIGHT]],
  ['gray50', [16, 16, (x, y) => (x + y) % 2 === 0]],
  ['gray75', [16, 16, (x, y) => x % 4 !== (y % 2 ? 1 : 3)]],
  ['hourglass', [19, 21, HOURGLASS]],
  ['info', [8, 21, INFO]],
  ['questhead', [20, 22, QUESTHEAD]],
  ['question', [17, 27, QUESTION]],
  ['Tk', [32, 32, (x, y) => INITIALS(x >> 1, y >> 1)]],
  ['transparent', [16, 16, () => false]],
  ['warning', [6, 19, WARNING]],
]);

const made = new Map<string, Xbm>();

export function standardBitmap(name: string): Xbm | undefined {
  const found = SHAPES.get(name);
  if (found && !made.has(name)) {
    const [width, height, isSet] = found;
    const bits = new Uint8Array(width * height).map((_, at) =>
      Number(isSet(at % width, Math.floor(at / width))),
    );
    made.set(name, { width, height, bits });
  }
  return made.get(name);
}
