// SDL 2's rectangles and events. SDL_RenderDrawPoint needs no stand-in: it takes x and y.
#pragma once

typedef struct SDL_Rect {
  int x, y, w, h;
} SDL_Rect;
typedef struct SDL_Event {
  Uint32 type;
  struct {
    struct {
      int sym;
    } keysym;
  } key;
  struct {
    int x, y, button;
  } button, motion;
} SDL_Event;

enum { SDL_QUIT = 0x100 };

LAB_RETURNS(SDL_Init, 0);
LAB_WAITS(SDL_Delay, 0);

// The window is closed only after a frame has been drawn.
LAB_FUNCTION int SDL_PollEvent(SDL_Event* event) {
  int closed = lab_event();
  event->type = closed ? SDL_QUIT : 0;
  return closed;
}
LAB_FUNCTION int SDL_WaitEvent(SDL_Event* event) { return SDL_PollEvent(event), 1; }
LAB_FUNCTION int SDL_RenderFillRect(lab_unknown renderer, const SDL_Rect* box) {
  if (box) lab_box(box->x, box->y, box->w, box->h, 0);
  return 0;
}
