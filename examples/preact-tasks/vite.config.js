// Has Vite compile the page's sources.
import prostets from "prostets/vite";

export default { plugins: [prostets()] };
