import arrays from "./arrays.py";
import library from "./library.py";
import numpy from "./numpy.py";
import opencv from "./opencv.py";
import opengl from "./opengl.py";
import pillow from "./pillow.py";
import pygame from "./pygame.py";
import pyplot from "./pyplot.py";
import realNames from "./real-names.txt";
import scalars from "./scalars.py";
import shapes from "./shapes.py";
import system from "./system.py";
import tables from "./tables.py";
import tk from "./tk.py";
import turtle from "./turtle.py";
import zelle from "./zelle.py";

/** Every file in this folder, by its name. */
export const libraries = {
  "arrays.py": arrays,
  "library.py": library,
  "numpy.py": numpy,
  "opencv.py": opencv,
  "opengl.py": opengl,
  "pillow.py": pillow,
  "pygame.py": pygame,
  "pyplot.py": pyplot,
  "scalars.py": scalars,
  "shapes.py": shapes,
  "system.py": system,
  "tables.py": tables,
  "tk.py": tk,
  "turtle.py": turtle,
  "zelle.py": zelle,
  "real-names.txt": realNames,
};
