// Each snippet must come out the same in the stand-in as in the real library. `it` is what is drawn
// on. A snippet that ends in `drawn` is compared by its pixels, and any other by its last value.

const lines = (text) => text.trim().split("\n");
const values = (text) => lines(text).map((line) => line.replace(/; (?=[^;]*$)/, "\n"));
const drawings = (text) => lines(text).map((line) => `${line}\ndrawn`);

export const LIBRARIES = {
  numpy: {
    before: "import numpy as np; a = np.array([1, 2, 3]); m = np.array([[1, 2, 3], [4, 5, 6]])",
    snippets: values(`
np.array([1, 2.5]), np.array([1.9, -1.9], dtype=int), np.array([]), np.array([True]), np.array(range(2))
np.zeros(2), np.ones((1, 2), dtype=np.uint8), np.full((2, 2), 7), np.zeros(2, "int"), np.zeros_like(a)
np.full((1, 2, 3), (1, 2, 3))
np.zeros((2.0, 2))
np.zeros(-1)
np.zeros((500, 400, 3))[1:9, 5].shape, (np.ones((500, 400)) * 2).T.shape
np.zeros((500, 400))[1.0, 2]
np.zeros((500, 400))[500, 2]
np.round(2.5), np.round(3.5), np.round(-0.5), np.round(3), np.round(2.675, 2), np.rint(3), np.around([0.5])
np.floor(-1.5), np.ceil(1.2), np.trunc(-1.7), np.fix(1.7), np.fabs(-2)
np.sign(-3), np.sign(0.0), np.sign(a - 2), np.abs(-2), np.absolute([-1.5]), abs(-a)
np.sqrt(4), np.sqrt(-1), np.square(3), np.power(2, 3), np.hypot(3, 4), np.arctan2(0, 1), np.subtract(a, 1)
np.sin(0), np.cos(0), np.tan(0), np.radians(180), np.deg2rad(90), np.degrees(np.pi)
np.clip(5, 0, 2), np.maximum(1, 2.0), np.minimum(a, 2), np.max([1, 2]), np.min(m), np.sum(m), np.any(a > 2)
m.max(axis=0), m.sum(axis=1), np.min(m, axis=-1), (a > 1).sum(), (a > 1).all()
np.arange(3), np.arange(1, 2, 0.1), np.arange(3, 0, -1), np.arange(0), np.arange(2.0)
np.arange(0, 3, 0)
np.linspace(0, 1, 7), np.linspace(0, 1, 1), np.linspace(0, 1, 2, endpoint=False), np.linspace(0, 1, 0)
np.linspace(-3, 4, 5, dtype=int), np.linspace((0, 0), (2, 1), 3)
np.linspace(0, 1, 3.0)
np.append(a, 1.5), np.append([], 1), np.append(m, [[7, 8, 9]], axis=0), np.append(m, a)
np.append(np.empty((0, 2), int), [[1, 2]], axis=0), np.concatenate([m, m], axis=1)
np.append(m, a, axis=0)
np.vstack([a, m]), np.column_stack([a, a]), np.transpose(m), np.flipud(m), np.array_equal(a, [1, 2, 3])
m.T, m.reshape(-1, 2), m.T.flatten(), m[:, 1], m[::-1, 1:], m[1][2], m[-1, -1], m[5:], m.tolist()
m.reshape(4, 2)
m.shape, m.size, m.ndim, len(m), list(a), 2 in a, str(a)
a[1.0]
m[np.round(1.2), 0]
m[0, 0, 0]
a[3]
a[:1.5]
[1, 2][np.round(1.0)]
[1, 2][np.sign(5)], list(range(np.abs(-2)))
range(np.floor(2.5))
a + 0.5, 2 * a, a / 2, a // 2, a % 2, a ** 2, 1 - a, m + a, m * [[1], [2]], [1, 1, 1] + a, a == 2, 2 < a
a / 0, a // 0, np.zeros(1) / 0, -a / 0.0
a + np.array([1, 2])
a ** -1
b = a; a += 1; b
a += 0.5; a
a /= 2; a
b = a / 2; b += a; b *= 2; b
b = m[0]; b[1] = 9; m.T[2] = 0; m
b = a.copy(); c = np.array(a); d = np.asarray(a); a[0] = 9; b, c, d
b = a[0]; b += 1; a
a[0] = 2.9; a[1:] = [-2.9, 7]; a
m[:, 0] = 0; m[1] += 1; a.fill(2); m, a
a[:] = [1, 2]; a
bool(a > 1)
bool(np.array([0])), bool(a[0])
(a[0] > 0) - (a[0] < 0)
(a[0] > 0) + (a[1] > 0), 1 - (a[0] > 0), int(a[0] > 0), ~(a[0] > 0), (a > 1) & (a < 3)
a[0] / 0, 1.0 / (a[0] - 1), 0 / np.abs(0), a[0] // 0, (a[0] + 0.5) / 0, a[1] << 1, -a[0], 2 ** a[1]
int(a[0] / 0)
round(np.abs(0) / 0)
round(np.float64(2.5)), round(a[0]), round(a[0] / 3, 1), int(np.float64(-1.9)), f"{a[0]:2d} {a[0] / 2}"
isinstance(a[0], int), isinstance(a[0] / 2, float), isinstance(a[0], np.integer), {a[0]: 5}[1]
np.int32(2.9), np.float32(0.1), np.array([0.1], "float32") * 3, (a / 2).astype(np.int32), np.round(1.5).astype(int)
a.append(4)
np.rounded(1)
a[0].real_part`),
    gaps: values(`
np.einsum("i", a)
a.cumsum()
a @ a
a[a > 1]
a[[0, 1]]
np.zeros(2, order="F")
np.round(a, out=a)
np.array([200], np.uint8) * 2
np.zeros((500, 500))[3, 4] > 0`),
  },
  Pillow: {
    before:
      'from PIL import Image, ImageDraw; it = Image.new("L", (20, 30)); d = ImageDraw.Draw(it)',
    snippets: [
      ...drawings(`
it.putpixel((3, 4), 255); it.putpixel([5, 6], 255)
it.putpixel((3.0, 4), 255)
it.putpixel((3, 4.6), 255)
it.putpixel(3, 4, 255)
it.putpixel((3, 4))
import numpy; it.putpixel(numpy.array([3, 4]), 255)
it.load()[3.7, 4.7] = 255
d.point((3.7, 4.5), 255); d.point([(1, 2), (-0.5, 9.9)], fill=255); d.point([7, 7, 8, 8], 255)
d.point((3, 4, 5), 255)
d.rectangle([3.7, 4.2, 3.7, 4.2], fill=255); d.rectangle([(6, 7), (6, 7)], fill=255)
d.line([(3.7, 4.2), (3.7, 4.2)], 255)
it.put_pixel((3, 4), 255)
d.pixel((3, 4), 255)
Image.new("L", (2.5, 3))`),
      "it.size, it.width, it.height, it.mode, it.copy().size, it.convert('RGB').mode",
    ],
    gaps: drawings(
      "it.putdata([1])\nd.polygon([1, 1, 5, 5, 1, 5], 255)\nit.paste(255, (1, 1, 2, 2))",
    ),
  },
  pygame: {
    before:
      "import pygame, pygame.gfxdraw; it = pygame.Surface((20, 30)); r = pygame.Rect(3, 4, 5, 7)",
    snippets: [
      ...drawings(`
it.set_at((3, 4), "white"); it.set_at([5, 6], "white")
it.set_at(3, 4, "white")
it.setat((3, 4), "white")
it.fill("white", (3.7, 4.7, 1, 1)); it.fill("white", ((8, 9), (1, 1)))
pygame.gfxdraw.pixel(it, 3, 4, (9, 9, 9))
pygame.gfxdraw.pixel(it, 3.0, 4, (9, 9, 9))
pygame.draw.rect(it, "white", (3.7, 4.7, 1.9, 1.9)); pygame.draw.rect(it, "white", (9, 9, 0, 0))
pygame.draw.rect(it, "white", (3, 4, 1))
r.size = 1, 1; r.x += 2.7; r.y = 9; pygame.draw.rect(it, "white", r)
pygame.draw.line(it, "white", (3.7, 4.7), (3.7, 4.7)); pygame.draw.line(it, "white", (1, 1), (1, 1), 0)
pygame.draw.circle(it, "white", (3, 4), 0); pygame.draw.circle(it, "white", (3, 4), 0.9)
pygame.draw.point(it, "white", (3, 4))
dot = pygame.Surface((1, 1)); dot.fill("white"); it.blit(dot, (3.7, 4.7))`),
      ...values(`
r.x, r.top, r.right, r.bottom, r.center, r.topleft, r.size, r.w, r.height, list(r)
r.center = 10, 10; list(r)
r.right = 1; r.centery = -3; r.width = 2.9; list(r)
r.move_ip(1.9, -1.9); list(r), list(r.move((1, 1))), list(r.copy())
r.middle = 1; r
it.get_size(), it.get_width(), it.get_height(), list(it.get_rect())`),
    ],
    gaps: drawings(
      'pygame.draw.aaline(it, "white", (1, 1), (2, 2))\nr.inflate_ip(1, 1)\nr.midtop = 1, 1',
    ),
  },
  OpenCV: {
    before: "import cv2, numpy as np; it = np.zeros((30, 20), np.uint8)",
    snippets: drawings(`
cv2.circle(it, (3, 4), 0, 255, -1); cv2.circle(it, (np.abs(5), 6), radius=0, color=255)
cv2.circle(it, (3.0, 4), 0, 255)
cv2.circle(it, (3, 4), 0.5, 255)
cv2.circle(it, (3, 4), -1, 255)
cv2.line(it, (3, 4), (3, 4), 255); cv2.rectangle(it, (5, 6), (5, 6), 255, -1)
cv2.line(it, (3.5, 4), (3.5, 4), 255)
cv2.rectangle(it, (3.5, 4), (3.5, 4), 255)
cv2.point(it, (3, 4), 255)`),
    gaps: drawings("cv2.drawMarker(it, (3, 4), 255)"),
  },
  turtle: {
    before: "import turtle; it = turtle.Turtle(); it.penup()",
    snippets: [
      ...drawings(`
it.goto(3.5, 4); it.dot(); it.setpos((5, 6)); it.dot(2, "red")
it.setx(3); it.dot(); it.sety(-4); it.dot(); it.home(); it.dot()
it.fd(3); it.lt(90); it.forward(2); it.dot(); it.rt(45); it.bk(1); it.dot(); it.seth(180); it.fd(1); it.dot()
it.goto(3, 4); it.circle(9); it.speed(0); it.hideturtle(); it.dot()
it.goto(3, 4, 5)
it.move_to(3, 4)
turtle.move_to(3, 4)`),
      "it.goto(3, 4); it.right(90)\nit.xcor(), it.ycor(), it.pos(), it.heading()",
    ],
    gaps: drawings("it.circle(5, 90)\nit.undo()\nit.goto(it.pos() + (1, 1))"),
  },
};
