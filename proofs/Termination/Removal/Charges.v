(* The charged value of any term. An argument of a variable or an abstraction may be erased by a β
   step, so it is charged: its low value is added. An argument of a symbol is not, since symbols are
   strict. A substitution can only turn a variable into a symbol, and so only lowers the value. *)
From Hrscert Require Export Strictness.
#[local] Existing Instance no_flat_sorts.
Local Open Scope N_scope.

(** * low *)

Fixpoint low_at σ a := match σ with Sort _ => amount a | σ ~> τ => low_at τ (a · zero σ) end.
Definition low a := low_at (type_of a) a.

Lemma low_at_monotone σ : forall a b, a ⊑ b -> low_at σ a <= low_at σ b.
Proof.
  induction σ as [|σ _ τ IH]; intros a b L; [now apply amount_monotone|].
  now apply IH, apply_monotone.
Qed.

#[export] Instance low_monotone : Proper (value_le ==> N.le) low.
Proof. intros a b L. unfold low. rewrite (le_type _ _ L). now apply low_at_monotone. Qed.

#[export] Instance low_proper : Proper (value_eq ==> eq) low.
Proof. intros a b []. apply N.le_antisymm; now apply low_monotone. Qed.

Lemma low_margin k a b : k ⊕ b ⊑ a -> k + low b <= low a.
Proof.
  intros L. unfold low. pose proof (le_type _ _ (margin_le _ _ _ L)) as B. rewrite B.
  remember (type_of a) as σ eqn:A. symmetry in A. revert a b A B L.
  induction σ as [ι|σ _ τ IH]; intros a b A B L; cbn [low_at].
  - rewrite <- (add_amount ι) by auto. now apply amount_monotone.
  - apply IH; eauto. now apply (margin_apply σ τ).
Qed.

Definition toll (charged : bool) a := if charged then low a else 0.

Lemma toll_le c d a b : (c = true -> d = true) -> a ⊑ b -> toll c a <= toll d b.
Proof. intros CD L%low_monotone. destruct c; [now rewrite CD|apply N.le_0_l]. Qed.

#[export] Instance toll_proper c : Proper (value_eq ==> eq) (toll c).
Proof. intros a b Same. unfold toll. destruct c; now rewrite ?Same. Qed.

(** * A value whose future arguments are charged, or not *)

Fixpoint charge_at σ a :=
  match σ with Sort _ => a | σ ~> τ => lambda σ (fun b => low b ⊕ charge_at τ (a · b)) end.
Definition charge (charged : bool) a := if charged then charge_at (type_of a) a else a.

Lemma charge_at_monotone σ : forall a b, a ⊑ b -> charge_at σ a ⊑ charge_at σ b.
Proof.
  induction σ as [|σ _ τ IH]; intros a b L; auto. apply lambda_le. intros c _.
  now apply add_monotone, IH, apply_monotone.
Qed.

#[export] Instance charge_monotone c : Proper (value_le ==> value_le) (charge c).
Proof.
  intros a b L. destruct c; simpl; auto. rewrite (le_type _ _ L). now apply charge_at_monotone.
Qed.

#[export] Instance charge_proper c : Proper (value_eq ==> value_eq) (charge c).
Proof. intros a b []. split; now apply charge_monotone. Qed.

Lemma charge_grows c a : a ⊑ charge c a.
Proof.
  destruct c; simpl; auto. remember (type_of a) as σ eqn:A. symmetry in A. revert a A.
  induction σ as [|σ _ τ IH]; intros a A; auto. rewrite <- (lambda_eta _ _ _ A) at 1.
  apply lambda_le. intros b _. etransitivity; [|apply add_grows]. eauto.
Qed.

Lemma charge_type c a : type_of (charge c a) = type_of a.
Proof. symmetry. apply le_type, charge_grows. Qed.

Lemma charge_le c d a b : (c = true -> d = true) -> a ⊑ b -> charge c a ⊑ charge d b.
Proof.
  intros CD L. destruct c; [rewrite CD by auto; now apply charge_monotone|].
  etransitivity; [exact L|apply charge_grows].
Qed.

Lemma charge_sort ι c a : type_of a = Sort ι -> charge c a = a.
Proof. unfold charge. intros ->. now destruct c. Qed.

Lemma charge_apply σ τ c f a :
  type_of f = σ ~> τ -> type_of a = σ -> charge c f · a ≈ toll c a ⊕ charge c (f · a).
Proof.
  intros F A. destruct c; cbn [charge toll]; [|now rewrite add_0]. rewrite apply_type, F.
  apply (lambda_apply σ (fun b => low b ⊕ charge_at τ (f · b))), A. intros b c L.
  apply add_monotone; [now apply low_monotone|now apply charge_at_monotone, apply_monotone].
Qed.

Lemma charge_add c k a : charge c (k ⊕ a) ≈ k ⊕ charge c a.
Proof.
  remember (type_of a) as σ eqn:A. symmetry in A. revert a A.
  induction σ as [ι|σ _ τ IH]; intros a A; [now rewrite !(charge_sort ι) by now rewrite ?add_type|].
  apply (eq_arrow σ τ); [now rewrite charge_type, add_type|now rewrite add_type, charge_type|].
  intros b B.
  rewrite (add_apply σ τ), !(charge_apply σ τ), (add_apply σ τ), IH, !add_add, N.add_comm;
    rewrite ?add_type, ?charge_type; eauto.
Qed.

(** * The charged value of a term *)

(* Whether the arguments of s are charged: its head is no symbol. *)
Fixpoint charges s := match s with Head (Fun _ _) => false | App s _ => charges s | _ => true end.

Fixpoint charged (E : environment) s :=
  match s with
  | Head h => E h
  | Lam σ s => lambda σ (fun a => charged (push a E) s)
  | App s t => toll (charges s) (charged E t) ⊕ charged E s · charged E t
  end.

Lemma charged_le s : forall E E', (forall h, E h ⊑ E' h) -> charged E s ⊑ charged E' s.
Proof.
  induction s; intros E E' L; cbn [charged]; [auto|apply lambda_le; auto using push_le|].
  apply add_monotone; [apply toll_le|apply apply_monotone]; auto.
Qed.

Lemma charged_lam E σ s a : type_of a = σ -> charged E (Lam σ s) · a ≈ charged (push a E) s.
Proof. apply (lambda_apply σ (fun a => charged (push a E) s)). auto using charged_le, push_le. Qed.

Lemma eval_le_charged s : forall E, eval E s ⊑ charged E s.
Proof.
  induction s; intros E; cbn [eval charged]; auto using lambda_le.
  etransitivity; [|apply add_grows]. now apply apply_monotone.
Qed.

Lemma charged_type Γ s σ E : typed Γ s σ -> well_typed Γ E -> type_of (charged E s) = σ.
Proof. intros T F. rewrite <- (le_type _ _ (eval_le_charged s E)). eauto using eval_type. Qed.

Lemma apply_all_le_charged E (f : term -> value) g ss :
  (forall s, In s ss -> f s ⊑ charged E (g s)) ->
  forall a u, a ⊑ charged E u -> apply_all (map f ss) a ⊑ charged E (apps u (map g ss)).
Proof.
  induction ss as [|s ss IH]; intros Each a u L; [exact L|]. apply IH; auto with datatypes.
  etransitivity; [|apply add_grows]. apply apply_monotone; auto with datatypes.
Qed.

(** * Substitution *)

Lemma charges_rename ξ s : charges (rename ξ s) = charges s.
Proof. now induction s as [[]| |]. Qed.

Lemma charged_rename s : forall ξ E E',
  (forall h, E (rename_head ξ h) ≈ E' h) -> charged E (rename ξ s) ≈ charged E' s.
Proof.
  induction s as [|σ s IH|s IHs t IHt]; intros ξ E E' Same; cbn [rename charged]; auto.
  - apply lambda_eq. intros a _. apply IH. intros h. heads h; simpl; auto; now rewrite <- Same.
  - now rewrite charges_rename, (IHs _ _ _ Same), (IHt _ _ _ Same).
Qed.

Lemma charged_shift a E s : charged (push a E) (shift s) ≈ charged E s.
Proof. apply charged_rename. now intros []. Qed.

Lemma charges_subst δ s : keeps_symbols δ -> charges (subst δ s) = true -> charges s = true.
Proof. intros K. induction s as [[]| |]; simpl; auto. now rewrite K. Qed.

Lemma charged_subst_le s : forall δ E E', keeps_symbols δ ->
  (forall h, charged E (δ h) ⊑ E' h) -> charged E (subst δ s) ⊑ charged E' s.
Proof.
  induction s as [|σ s IH|s IHs t IHt]; intros δ E E' K L; cbn [subst charged]; auto.
  - apply lambda_le. intros a _. apply IH; [apply (at_hole_symbols (InLam σ Hole)), K|].
    intros h. heads h; simpl; now rewrite ?charged_shift.
  - apply add_monotone; [apply toll_le|apply apply_monotone]; eauto using charges_subst.
Qed.

(* If δ turns no variable into a symbol, then no charge is lost. *)
Lemma charged_subst s : forall δ E E', (forall h : head, charges (δ h) = charges h) ->
  (forall h, charged E (δ h) ≈ E' h) -> charged E (subst δ s) ≈ charged E' s.
Proof.
  induction s as [|σ s IH|s IHs t IHt]; intros δ E E' K Same; cbn [subst charged]; auto.
  - apply lambda_eq. intros a _.
    apply IH; intros h; heads h; simpl; now rewrite ?charges_rename, ?K, ?charged_shift.
  - rewrite (IHs _ _ _ K Same), (IHt _ _ _ K Same).
    replace (charges (subst δ s)) with (charges s); auto. clear - K.
    induction s; simpl; now rewrite ?K.
Qed.
