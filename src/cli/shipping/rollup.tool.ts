// The bundler.
export { default as commonjs } from '@rollup/plugin-commonjs';
export { default as json } from '@rollup/plugin-json';
export { nodeResolve } from '@rollup/plugin-node-resolve';
export { rollup } from '@rollup/wasm-node';
