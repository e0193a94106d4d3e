// Makes objects for a C++ entry, and plots the pixels that it hands back in a container.
#pragma once

// The tag keeps two objects of one type apart.
template <class T, class Tag>
T& lab_object() {
  if constexpr (__is_constructible(T)) {
    static T object{};
    return object;
  } else {
    return *(T*)calloc(1, sizeof(T));
  }
}

template <class T>
void lab_plot_item(T& item) {
  if constexpr (requires { lab_plot(item.x, item.y); })
    lab_plot(item.x, item.y);
  else if constexpr (requires { lab_plot(item.X, item.Y); })
    lab_plot(item.X, item.Y);
  else if constexpr (requires { lab_plot(item.first, item.second); })
    lab_plot(item.first, item.second);
  else if constexpr (requires { lab_plot(item[0], item[1]); })
    lab_plot(item[0], item[1]);
  else if constexpr (requires { lab_plot(get<0>(item), get<1>(item)); })
    lab_plot(get<0>(item), get<1>(item));
}

template <class T>
void lab_plot_all(T&& items, int line) {
  if constexpr (requires { items.begin(); }) {
    if (lab_plotted()) return;
    lab_line = line;
    for (auto&& item : items) lab_plot_item(item);
  }
}
