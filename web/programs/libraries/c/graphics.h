// Turbo C's BGI and console, WinBGIm, libgraph, EasyX and EGE, on a screen of 640 by 480 unless one
// is asked for. A call that draws no pixel and gives no number needs no stand-in: it is skipped.
#pragma once

static int lab_width = 640, lab_height = 480;
LAB_FUNCTION int initwindow(int width, int height, ...) {
  return lab_width = width, lab_height = height, 0;
}
LAB_FUNCTION int initgraph(int width, int height, ...) { return initwindow(width, height); }
LAB_RETURNS(initgraph, 0);
LAB_RETURNS(getmaxx, lab_width - 1);
LAB_RETURNS(getmaxy, lab_height - 1);
LAB_RETURNS(getwidth, lab_width + 0);
LAB_RETURNS(getheight, lab_height + 0);
LAB_RETURNS(GetSystemMetrics, 768);
LAB_RETURNS(graphresult, 0);
enum { grOk };

LAB_FUNCTION void putpixel(int x, int y, ...) { lab_plot(x, y); }

#define LAB_BOX(name)                                                     \
  LAB_FUNCTION void name(int left, int top, int right, int bottom, ...) { \
    lab_box(left, top, right - left, bottom - top, 0);                    \
  }
LAB_BOX(bar);
LAB_BOX(fillrectangle);
LAB_BOX(solidrectangle);
LAB_BOX(solidellipse);
LAB_FUNCTION void fillcircle(int x, int y, int r, ...) { lab_box(x, y, 2 * r, 2 * r, 0); }
LAB_FUNCTION void solidcircle(int x, int y, int r, ...) { fillcircle(x, y, r); }

// EasyX takes a bounding box, and BGI a centre and two radii, though both are <graphics.h>. A round
// dot shows which is meant: its box is square, or its radii are equal. If both, it is the smaller.
LAB_FUNCTION void fillellipse(int x, int y, int third, int fourth, ...) {
  int is_box = third - x == fourth - y && (third != fourth || abs(third - x) < abs(2 * third));
  if (is_box) solidellipse(x, y, third, fourth);
  if (!is_box) lab_box(x, y, 2 * third, 2 * fourth, 0);
}

// Nothing waits for a key, and a pause takes no time.
LAB_RETURNS(getch, lab_key_or('\r'));
LAB_RETURNS(_getch, lab_key_or('\r'));
LAB_RETURNS(getche, lab_key_or('\r'));
LAB_RETURNS(kbhit, lab_event());
LAB_RETURNS(_kbhit, lab_event());
LAB_WAITS(ismouseclick, 0);
LAB_WAITS(swapbuffers, 0);
LAB_WAITS(FlushBatchDraw, 0);
LAB_WAITS(delay, 0);
LAB_WAITS(sleep, 0);
LAB_WAITS(usleep, 0);
LAB_WAITS(Sleep, 0);

// These come after the C library's own declarations, which they would spoil.
#define scanf lab_scan
#define scanf_s lab_scan
#define cscanf lab_scan
#define printf_s printf
#define cprintf printf
#define getchar lab_key
#define system lab_system
#define main lab_main
