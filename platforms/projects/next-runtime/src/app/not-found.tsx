export default function NotFound() {
  return <h2>No such page</h2>;
}
