/** Why one function cannot become a method. It costs that function, and the others go on. */
export class Obstacle extends Error {}
