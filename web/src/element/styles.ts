import { type CSSResult, unsafeCSS } from "lit";
import board from "../board/board.css";
import check from "../modes/check/check.css";
import columnPicker from "../modes/check/column-picker.css";
import compare from "../modes/compare/compare.css";
import draw from "../modes/draw/draw.css";
import code from "../modes/explain/code.css";
import explain from "../modes/explain/explain.css";
import practice from "../modes/practice/practice.css";
import dialog from "../share/dialog.css";
import sheet from "../share/sheet.css";
import content from "../ui/content.css";
import controls from "../ui/controls.css";
import formulas from "../ui/formulas.css";
import ideas from "../ui/ideas.css";
import theme from "../ui/theme.css";
import bar from "./bar.css";
import layout from "./layout.css";
import present from "./present.css";

const shared = [theme, layout, controls, content, formulas, ideas, board, bar];
const features = [draw, explain, compare, practice, check, columnPicker, dialog, sheet, present];

export const styles: CSSResult = unsafeCSS([...shared, ...features, code].join(""));
