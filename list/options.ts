/** What every container takes. The rules of ownership are in the module's documentation. */
export interface ContainerOptions<T> {
  /** Releases one item. With it the container owns its items; without it, it borrows them. */
  readonly dispose?: (item: T) => void;
}
