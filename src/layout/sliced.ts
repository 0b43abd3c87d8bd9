export { atOnce, type Sliced } from "../core/sliced";
