// PLACEHOLDER
export default undefined;
