// OpenGL, GLUT and GLFW.
#pragma once

typedef int GLint, GLsizei;
typedef unsigned GLuint, GLenum, GLbitfield;
typedef short GLshort;
typedef signed char GLbyte;
typedef unsigned char GLubyte, GLboolean;
typedef float GLfloat, GLclampf;
typedef double GLdouble;
typedef void GLvoid;

// clang-format off
enum { GL_POINTS, GL_LINES, GL_LINE_LOOP, GL_LINE_STRIP, GL_TRIANGLES, GL_TRIANGLE_STRIP,
       GL_TRIANGLE_FAN, GL_QUADS, GL_QUAD_STRIP, GL_POLYGON };
enum { GL_FALSE, GL_TRUE, GLUT_DOWN = 0, GLUT_UP, GLUT_LEFT_BUTTON = 0, GLUT_MIDDLE_BUTTON,
       GLUT_RIGHT_BUTTON, GLUT_WINDOW_WIDTH = 102, GLUT_WINDOW_HEIGHT, GLEW_OK = 0 };
// clang-format on

LAB_FUNCTION void glBegin(int mode) { lab_begin(mode); }
LAB_FUNCTION void glEnd(void) { lab_end(); }

#define LAB_VERTICES(suffix, T)                                                  \
  LAB_FUNCTION void glVertex2##suffix(T x, T y) { lab_vertex(x, y); }            \
  LAB_FUNCTION void glVertex3##suffix(T x, T y, T z) { lab_vertex(x, y); }       \
  LAB_FUNCTION void glVertex2##suffix##v(const T* v) { lab_vertex(v[0], v[1]); } \
  LAB_FUNCTION void glVertex3##suffix##v(const T* v) { lab_vertex(v[0], v[1]); } \
  LAB_FUNCTION void glRect##suffix(T x0, T y0, T x1, T y1) { lab_box(x0, y0, x1 - x0, y1 - y0, 1); }
LAB_VERTICES(s, short);
LAB_VERTICES(i, int);
LAB_VERTICES(f, float);
LAB_VERTICES(d, double);

static int lab_window_width = 300, lab_window_height = 300;
static void (*lab_display)(void), (*lab_idle)(void), (*lab_reshape)(int, int);

LAB_FUNCTION void glutInitWindowSize(int width, int height) {
  lab_window_width = width, lab_window_height = height;
}
LAB_FUNCTION int glutGet(int what) {
  return what == GLUT_WINDOW_WIDTH    ? lab_window_width
         : what == GLUT_WINDOW_HEIGHT ? lab_window_height
                                      : 0;
}
LAB_FUNCTION void glutDisplayFunc(void (*callback)(void)) { lab_display = callback; }
LAB_FUNCTION void glutIdleFunc(void (*callback)(void)) { lab_idle = callback; }
LAB_FUNCTION void glutReshapeFunc(void (*callback)(int, int)) { lab_reshape = callback; }
LAB_FUNCTION void glutMainLoop(void) {
  if (lab_reshape) lab_reshape(lab_window_width, lab_window_height);
  if (lab_display) lab_display();
  if (lab_idle && !lab_plotted()) lab_idle();
}

LAB_RETURNS(glewInit, 0);
LAB_RETURNS(glfwInit, 1);
LAB_RETURNS(glfwWindowShouldClose, lab_event());
