/** The bundler reads problem files as text. */
declare module "*.nrcl" {
  const text: string;
  export default text;
}
