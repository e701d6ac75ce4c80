import prostets from "prostets/vite";

export default { base: "./", plugins: [prostets()] };
