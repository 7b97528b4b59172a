/** A program that uses oxhugo as a module. */
module user {
  requires dev.oxhugo;
}
