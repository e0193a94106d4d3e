export const drive = {
  "drive.noLoop":
    "No loop was found. Paste the function that draws the line, the circle or the ellipse.",
  "drive.noInputs":
    "There is no way to give this program a shape. Put the loop at line {0} in a function that takes (x1, y1, x2, y2), (xc, yc, r) or (xc, yc, a, b).",
  "drive.nothingDrawn":
    "{1} runs, but draws and prints no pixels. In the loop at line {0}, print x and y for each pixel.",
  "drive.otherShape":
    "What {1} draws does not follow the numbers that it is given. At line {0}, make it take the shape in whole cells, and plot or print each cell once.",
  "drive.crashes": "{1} stops at line {0} before it draws: {2}",
  "drive.cannotTell":
    "We cannot tell whether {1} is right, since we cannot run line {0} as your computer would: {2}",
  "drive.broken": "{1} has an error at line {0}: {2}",
  "drive.memory":
    "{1} needs more than the {2} MB of memory that a program has here. Make its arrays smaller: 1,000 × 1,000 is enough.",
  "drive.unknownRounding":
    "We cannot tell: line {0} gives {1} a fraction, and we do not know what that does with it. Round x and y first, or paste {1} too.",
  "drive.shading":
    "We cannot tell whether {1}, at line {0}, is right. It plots some pixels off the line, and we do not see whether they are bright enough to show.",
  "drive.fixedCenter":
    "Its centre was never varied, since we found no way to give it one. A slip in adding the centre would not show.",
  "drive.thinEllipse":
    "On very thin ellipses it misses the tips, just as the textbook's own loop does. That is not counted as wrong.",
  "drive.closeCall":
    "On some curves it settles a close call the other way, as some books do. That is not counted as wrong.",
  "drive.oneArc": "It gives only part of the curve, without its mirror images. That part is right.",
  "drive.clipped":
    "It leaves out pixels with a negative coordinate, as if they were off the screen.",
  "drive.cutShort": "It ran for too long, so only {0} of {1} shapes were tried.",
};
